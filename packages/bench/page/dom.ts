/** Strings become text nodes, so no name from a user is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  children: readonly (Node | string)[] = [],
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  for (const child of children) node.append(child);
  return node;
}

export function section(id: string, heading: string, children: readonly Node[]): HTMLElement {
  return element('section', { id }, [element('h2', {}, [heading]), ...children]);
}

export function hint(text: string): HTMLElement {
  return element('p', { className: 'hint' }, [text]);
}

/** A labelled menu that reports the index of each choice. */
export function menu(
  label: string,
  names: readonly string[],
  chosen: number,
  onChoice: (index: number) => void,
) {
  const options = names.map((name) => element('option', {}, [name]));
  const select = element(
    'select',
    { ariaLabel: label, onchange: () => onChoice(select.selectedIndex) },
    options,
  );
  select.selectedIndex = chosen;
  return element('label', {}, [label, select]);
}
