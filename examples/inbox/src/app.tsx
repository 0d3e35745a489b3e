import { Trans, useLocale, useT } from "istring/react";
import { type ReactNode, useEffect, useState } from "react";
import { LANGUAGES, MAIL } from "./data.js";

export function App(): ReactNode {
  const t = useT();
  useEffect(() => {
    document.documentElement.lang = t.locale;
    document.documentElement.dir = t.direction;
  }, [t]);
  return (
    <main>
      <title>{t("title")}</title>
      <Switcher />
      <h1>{t("greeting", { name: "Ada" })}</h1>
      <Inbox />
    </main>
  );
}

function Switcher(): ReactNode {
  const [locale, setLocale] = useLocale();
  return (
    <select value={locale} onChange={(event) => setLocale(event.target.value).catch(console.error)}>
      {Object.entries(LANGUAGES).map(([tag, name]) => (
        <option key={tag} value={tag} lang={tag}>
          {name}
        </option>
      ))}
    </select>
  );
}

function Inbox(): ReactNode {
  const t = useT("inbox");
  const [unread, setUnread] = useState(MAIL);
  const count = unread.length;
  return (
    <>
      <p>
        <Trans id="inbox.unread" values={{ count }} components={{ a: <a href="#unread" /> }} />
      </p>
      <ul id="unread">
        {unread.map((mail) => (
          <li key={mail.sender}>
            <button onClick={() => setUnread(unread.filter((other) => other !== mail))}>
              {t("markRead")}
            </button>
            {t.rich("from", { sender: <b>{mail.sender}</b>, preview: mail.preview })}
          </li>
        ))}
      </ul>
    </>
  );
}
