import react from "@vitejs/plugin-react";
import istring from "istring/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [react(), istring({ dir: "locales", syntax: "icu", isolate: true })],
});
