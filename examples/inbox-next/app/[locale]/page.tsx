import { Trans } from "istring/react";
import Link from "next/link";
import type { ReactNode } from "react";
import { createI18n } from "../../i18n";
import { Inbox } from "./inbox";
import { Switcher } from "./switcher";

export default async function Page({ params }: PageProps<"/[locale]">): Promise<ReactNode> {
  const t = await createI18n().load((await params).locale);
  return (
    <main>
      <Switcher />
      <h1>{t("greeting", { name: "Ada" })}</h1>
      <Inbox />
      <footer>
        <Trans t={t} id="original" components={{ a: <Link href="/en" /> }} />
      </footer>
    </main>
  );
}
