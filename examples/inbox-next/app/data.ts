export const LANGUAGES = { en: "English", ru: "Русский", ar: "العربية", ko: "한국어" };

export const MAIL = [
  { sender: "CI", preview: "✅ The nightly build passed" },
  { sender: "배송 알림", preview: "주문하신 상품이 오늘 도착합니다 📦" },
  { sender: "الدعم", preview: "شكرًا لتواصلك معنا" },
];
