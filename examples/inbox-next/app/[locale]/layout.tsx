import type { Metadata } from "next";
import type { ReactNode } from "react";
import { createI18n } from "../../i18n";
import { clientI18n, I18nProvider } from "../client-i18n";
import { LANGUAGES } from "../data";
import "../style.css";

type Props = LayoutProps<"/[locale]">;

export const dynamicParams = false;

export function generateStaticParams(): { locale: string }[] {
  return Object.keys(LANGUAGES).map((locale) => ({ locale }));
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const t = await createI18n().load((await params).locale);
  return { title: t("title"), icons: "data:," };
}

export default async function Layout({ params, children }: Props): Promise<ReactNode> {
  const t = await createI18n().load((await params).locale);
  return (
    <html lang={t.locale} dir={t.direction}>
      <body>
        <I18nProvider i18n={clientI18n} locale={t.locale}>
          {children}
        </I18nProvider>
      </body>
    </html>
  );
}
