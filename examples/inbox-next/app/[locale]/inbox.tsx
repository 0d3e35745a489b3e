"use client";
import { Trans, useT } from "istring/react";
import { type ReactNode, useState } from "react";
import { MAIL } from "../data";

export function Inbox(): ReactNode {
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
