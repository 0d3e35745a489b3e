"use client";
import { createI18n } from "../i18n";

export { I18nProvider } from "istring/react";
export const clientI18n = createI18n();
