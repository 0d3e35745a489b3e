import { createI18nPlugin } from "istring/vue";
import { createI18n } from "virtual:istring";
import { createApp } from "vue";
import App from "./App.vue";

const plugin = await createI18nPlugin(createI18n(), navigator.languages);
createApp(App).use(plugin).mount("#app");
