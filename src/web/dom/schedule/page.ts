/** Events that concern every element of a page, and that a gauge may not notice. */
export interface PageListeners {
  onFonts(): void;
  /** Other media queries may match. */
  onRestyle(): void;
  onPrint(): void;
  onCopy(): void;
}

const watched = new WeakSet<Document>();

export function watchPage(document: Document, listeners: PageListeners): void {
  const window = document.defaultView;
  if (!window || watched.has(document)) return;
  watched.add(document);
  document.fonts.addEventListener("loadingdone", listeners.onFonts);
  window.addEventListener("beforeprint", listeners.onPrint);
  window.matchMedia("(prefers-color-scheme: dark)").addEventListener("change", listeners.onRestyle);
  window.addEventListener("resize", listeners.onRestyle);
  window.addEventListener("copy", listeners.onCopy, { capture: true });
}
