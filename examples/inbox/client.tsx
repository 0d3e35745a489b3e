import { hydrateRoot } from "react-dom/client";
import { i18n } from "./i18n.js";
import { Page } from "./page.js";

// The server has chosen. Choosing again from `navigator.languages` could give another language.
const t = await i18n.load(document.documentElement.lang);
hydrateRoot(document, <Page t={t} />);
