// What `istring/ilib` resolves to under the `node` export condition.
import { installHost } from "./host.js";

export { default, ilib } from "../ilib/index.js";

installHost();
