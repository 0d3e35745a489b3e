"use client";
import { useLocale } from "istring/react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { LANGUAGES } from "../data";

export function Switcher(): ReactNode {
  const [locale] = useLocale();
  const router = useRouter();
  return (
    <select value={locale} onChange={(event) => router.push(`/${event.target.value}`)}>
      {Object.entries(LANGUAGES).map(([tag, name]) => (
        <option key={tag} value={tag} lang={tag}>
          {name}
        </option>
      ))}
    </select>
  );
}
