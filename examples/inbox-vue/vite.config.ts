import vue from "@vitejs/plugin-vue";
import istring from "istring/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [vue(), istring({ dir: "locales", syntax: "icu", isolate: true })],
});
