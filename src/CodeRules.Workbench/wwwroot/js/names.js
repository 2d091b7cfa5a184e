// Finds keys that a file spells loosely, as the engine does: γ_M1, gammaM1 and gamma_M1 are one name.

const greek = 'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega'.split(' ');

export const normalise = name => name.toLowerCase().replace(/[\s_-]/g, '').replace(/[α-ω]/g, letter => greek[letter.charCodeAt(0) - 945]);

export const isMapping = value => value !== null && typeof value === 'object' && !Array.isArray(value);

/** The known name that a typed one stands for. The exact spelling wins; a loose one that fits two fits none. */
export function meantBy(typed, known) {
  if (known.includes(typed.trim())) return typed.trim();
  const loose = known.filter(name => normalise(name) === normalise(typed));
  const fitting = loose.length > 1 ? loose.filter(name => name.replaceAll('_', '') === typed.trim().replaceAll('_', '')) : loose;
  return fitting.length === 1 ? fitting[0] : undefined;
}

export const keyOf = (mapping, name, known = [name]) => isMapping(mapping) ? Object.keys(mapping).find(key => meantBy(key, known) === name) : undefined;

export function read(mapping, name, known) {
  const key = keyOf(mapping, name, known);
  return key === undefined ? undefined : mapping[key];
}

/** Sets a value under the file's own spelling of its name, or removes it. */
export function write(mapping, name, value, known) {
  const key = keyOf(mapping, name, known) ?? name;
  if (value === undefined || value === '') delete mapping[key];
  else mapping[key] = value;
}
