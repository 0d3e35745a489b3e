// A localized inbox. Usage: npm run example -- [LOCALE...], for instance ko or zxx-XX.
import { ellipsize, ResBundle } from "istring";
import { FileLoader } from "istring/node";

const loader = new FileLoader(new URL("locales", import.meta.url));

const MAIL = [
  { sender: "CI", text: "✅ The nightly build passed on every platform" },
  { sender: "배송 알림", text: "주문하신 상품이 오늘 도착할 예정입니다 📦" },
  { sender: "الدعم", text: "شكرًا لتواصلك معنا، سنرد عليك في أقرب وقت" },
];

async function render(locale: string): Promise<string> {
  const bundle = await ResBundle.create({ locale, loader });
  // Names and previews may run either way, whatever the direction of the message around them.
  const options = { isolate: true };
  const lines = [
    bundle.getString("greeting").format({ name: "Ada" }, options),
    bundle.getString("inbox.unread").formatChoice(MAIL.length, { n: MAIL.length }),
    ...MAIL.map(({ sender, text }) => {
      const preview = ellipsize(text, 28, { unit: "column", boundary: "word" });
      return `  ${bundle.getString("inbox.from").format({ sender, preview }, options)}`;
    }),
    bundle.getString("storage").formatChoice(21, { n: 21 }),
  ];
  return `[${bundle.getLocale()}]\n${lines.join("\n")}\n`;
}

const locales = process.argv.length > 2 ? process.argv.slice(2) : ["en", "ru", "ar", "ko"];
for (const locale of locales) console.log(await render(locale));
