// Makes a part of the page match its newer version by changing only what differs, so that focus, scroll position and
// open details stay. Elements are matched by id, else by position. What is marked data-keep belongs to a script.

export function morph(current, wanted) {
  if (current.nodeType !== Node.ELEMENT_NODE) {
    if (current.nodeValue !== wanted.nodeValue) current.nodeValue = wanted.nodeValue;
  } else if (!current.hasAttribute("data-keep")) {
    morphAttributes(current, wanted);
    morphChildren(current, wanted);
  }
}

function morphAttributes(current, wanted) {
  for (const name of current.getAttributeNames()) {
    if (name !== "open" && !wanted.hasAttribute(name)) current.removeAttribute(name);
  }
  for (const { name, value } of wanted.attributes) {
    if (current.getAttribute(name) !== value) current.setAttribute(name, value);
  }
}

function morphChildren(current, wanted) {
  const keyOf = (node) => `${node.nodeName}#${node.id ?? ""}`;
  const unmatched = new Map();
  for (const node of current.childNodes) {
    if (!unmatched.has(keyOf(node))) unmatched.set(keyOf(node), []);
    unmatched.get(keyOf(node)).push(node);
  }
  const children = [...wanted.childNodes].map((node) => {
    const match = unmatched.get(keyOf(node))?.shift();
    if (match) morph(match, node);
    return match ?? node;
  });
  [...unmatched.values()].flat().forEach((node) => node.remove());

  // Moving an element resets its focus and scroll position, so whitespace moves around the elements.
  const place = (nodes, first, following) => {
    let cursor = first;
    for (const node of nodes) {
      if (node === cursor) cursor = following(cursor);
      else current.insertBefore(node, cursor);
    }
  };
  const elements = children.filter((node) => node.nodeType === Node.ELEMENT_NODE);
  place(elements, current.firstElementChild, (node) => node.nextElementSibling);
  children.reduceRight((next, node) => {
    const misplaced = node.parentNode !== current || node.nextSibling !== next;
    if (node.nodeType !== Node.ELEMENT_NODE && misplaced) current.insertBefore(node, next);
    return node;
  }, null);
}
