/** Events that concern every element of a page, and that a gauge may not notice. */
export interface PageListeners {
  onFonts(): void;
  /** The page may have changed its theme. */
  onRestyle(): void;
  onPrint(): void;
}

const watched = new WeakSet<Document>();

export function watchPage(document: Document, listeners: PageListeners): void {
  const window = document.defaultView;
  if (!window || watched.has(document)) return;
  watched.add(document);
  document.fonts.addEventListener("loadingdone", listeners.onFonts);
  window.addEventListener("beforeprint", listeners.onPrint);
  window.matchMedia("(prefers-color-scheme: dark)").addEventListener("change", listeners.onRestyle);
  const themes = new MutationObserver(listeners.onRestyle);
  for (const root of [document.documentElement, document.body]) {
    if (root) themes.observe(root, { attributes: true });
  }
}
