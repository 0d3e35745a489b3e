import { ellipsize } from "istring";
import type { Translator } from "istring/i18n";
import { createElement, Fragment, type ReactNode, useState } from "react";

const LANGUAGES = { en: "English", ru: "Русский", ar: "العربية", ko: "한국어" };

const MAIL = [
  { sender: "CI", text: "✅ The nightly build passed on every platform, with no warnings" },
  { sender: "배송 알림", text: "주문하신 상품이 오늘 오후에 도착할 예정입니다 📦" },
  { sender: "الدعم", text: "شكرًا لتواصلك معنا، سنرد عليك في أقرب وقت ممكن خلال ساعات العمل" },
];

const STYLE =
  "body { font: 1rem/1.6 system-ui; max-width: 40rem; margin: 2rem auto } a, button { margin-inline-end: .25rem } p a { margin: 0 }";

/** React asks for keys in an array, but not among arguments. */
function nodes(parts: ReactNode[]): ReactNode {
  return createElement(Fragment, null, ...parts);
}

export function Page({ t }: { t: Translator }): ReactNode {
  return (
    <html lang={t.locale} dir={t.direction}>
      <head>
        <meta charSet="utf-8" />
        <link rel="icon" href="data:," />
        <title>{t("title")}</title>
        <style>{STYLE}</style>
        <script type="module" src="/client.js" />
      </head>
      <body>
        <nav>
          {Object.entries(LANGUAGES).map(([tag, name]) => (
            <a key={tag} href={`?lang=${tag}`} lang={tag}>
              {name}
            </a>
          ))}
        </nav>
        <h1>{t("greeting", { name: "Ada" })}</h1>
        <Inbox t={t} />
      </body>
    </html>
  );
}

function Inbox({ t }: { t: Translator }): ReactNode {
  const [unread, setUnread] = useState(MAIL);
  const summary: ReactNode[] = t.rich("inbox.unread", {
    count: unread.length,
    a: (parts) => <a href="#unread">{nodes(parts)}</a>,
  });
  return (
    <main>
      <p>{nodes(summary)}</p>
      <ul id="unread">
        {unread.map((mail) => {
          const preview = ellipsize(mail.text, 36, { unit: "column" });
          return (
            <li key={mail.sender}>
              <button onClick={() => setUnread(unread.filter((other) => other !== mail))}>
                {t("inbox.markRead")}
              </button>
              {nodes(t.rich("inbox.from", { sender: <b>{mail.sender}</b>, preview }))}
            </li>
          );
        })}
      </ul>
    </main>
  );
}
