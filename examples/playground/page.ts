type Child = Node | string;

export function byId<Kind extends HTMLElement = HTMLInputElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** Strings become text nodes, so nothing that a visitor types is ever parsed as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}

export function row(...cells: Child[]): HTMLElement {
  return element("tr", ...cells.map((cell) => element("td", cell)));
}

/** Renders a section now and on every input from `source`, and shows what it throws. */
export function live(section: string, render: () => void | Promise<void>, source = section): void {
  const alert = byId(section).querySelector(".error") as HTMLElement;
  const update = async (): Promise<void> => {
    try {
      await render();
      alert.textContent = "";
    } catch (error) {
      alert.textContent = (error as Error).message;
    }
  };
  byId(source).addEventListener("input", () => void update());
  void update();
}
