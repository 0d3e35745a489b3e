export default { dir: "locales", syntax: "icu", isolate: true };
