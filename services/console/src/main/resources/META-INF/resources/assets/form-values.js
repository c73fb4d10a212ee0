// Between a form's controls and a JSON document. A control's name is a path, such as steps[0].after.

const keysOf = (path) => path.split(/[.[\]]+/).filter(Boolean);

export const valueAt = (root, path) => keysOf(path).reduce((part, key) => part?.[key], root);

/** With undefined it removes the field, and a group that this leaves empty. */
export function setValue(root, path, value) {
  const place = (part, [key, ...rest]) => {
    if (rest.length > 0) place((part[key] ??= /^\d+$/.test(rest[0]) ? [] : {}), rest);
    else part[key] = value;
    const emptied = rest.length > 0 && Object.keys(part[key]).length === 0;
    if (!Array.isArray(part) && (part[key] === undefined || emptied)) delete part[key];
  };
  place(root, keysOf(path));
}

/** What is no number stays text, so that the server names the mistake. */
function numberOr(text, convert) {
  const plain = text.replace(",", ".").replace("−", "-");
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(plain) ? convert(Number(plain)) : text;
}

function minutesOf(duration) {
  const parts = /^P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(duration);
  return parts ? [1440, 60, 1, 1 / 60].reduce((sum, factor, index) => sum + factor * (parts[index + 1] ?? 0), 0) : duration;
}

const isOneOfMany = (control) => control.type === "radio" || (control.type === "checkbox" && control.hasAttribute("value"));

/** Undefined if it is empty. */
export function read(control) {
  if (control.type === "checkbox") return control.checked;
  const text = control.type === "password" ? control.value : control.value.trim();
  if (text === "") return undefined;
  if ("list" in control.dataset) return text.split(/[\s,;]+/).filter(Boolean);
  if ("minutes" in control.dataset) return numberOr(text, (minutes) => `PT${Math.round(minutes * 60000) / 1000}S`);
  return "number" in control.dataset ? numberOr(text, Number) : text;
}

export function fill(container, root) {
  for (const control of container.querySelectorAll("[name]")) {
    const value = valueAt(root, control.name);
    if (value === undefined) continue;
    if (isOneOfMany(control)) control.checked = [value].flat().includes(control.value);
    else if (control.type === "checkbox") control.checked = value;
    else if (Array.isArray(value)) control.value = value.join(control.type === "textarea" ? "\n" : ", ");
    else control.value = "minutes" in control.dataset ? minutesOf(value) : value;
  }
}

export function collect(form) {
  const root = {};
  for (const control of form.querySelectorAll("[name]:enabled")) {
    if (!isOneOfMany(control)) setValue(root, control.name, read(control));
    else if (!control.checked) continue;
    else if ("clears" in control.dataset) setValue(root, control.name, null);
    else if (control.type === "radio") setValue(root, control.name, control.value);
    else setValue(root, control.name, [...(valueAt(root, control.name) ?? []), control.value]);
  }
  return root;
}

/** Names the controls of repeated parts by their place in a list. */
export function numberParts(container, list) {
  [...container.children].forEach((part, index) => {
    part.dataset.field = `${list}[${index}]`;
    part.querySelector("[data-position]").textContent = index + 1;
    for (const control of part.querySelectorAll("[data-name]")) control.name = `${list}[${index}].${control.dataset.name}`;
    for (const group of part.querySelectorAll("[data-group]")) group.dataset.field = `${list}[${index}].${group.dataset.group}`;
  });
}

export function offer(part, wanted) {
  part.hidden = !wanted;
  for (const control of part.querySelectorAll("input, select, textarea")) control.disabled = !wanted;
}
