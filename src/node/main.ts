// What `istring` resolves to under the `node` export condition.
import { installHost } from "./host.js";

export * from "../index.js";
export { default } from "../index.js";

installHost();
