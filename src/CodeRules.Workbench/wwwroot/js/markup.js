// The only door for markup: reports and figures from the server, which has escaped every text of the user's.

const policy = window.trustedTypes?.createPolicy('report', { createHTML: html => html });

export function fromServer(html) {
  const template = document.createElement('template');
  template.innerHTML = policy?.createHTML(html) ?? html;
  return template.content;
}
