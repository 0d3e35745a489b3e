import { I18nProvider } from "istring/react";
import { createRoot } from "react-dom/client";
import { createI18n } from "virtual:istring";
import { App } from "./app.js";

createRoot(document.getElementById("app")!).render(
  <I18nProvider i18n={createI18n()} locale={navigator.languages}>
    <App />
  </I18nProvider>,
);
