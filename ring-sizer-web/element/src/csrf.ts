import type { HeaderMap } from './server.js';

/**
 * The headers to try for a CSRF token in Spring Security's usual places: meta tags, the form's field and a cookie. A
 * page may have both the field's masked token and the cookie's plain one, and only the server knows which it takes.
 */
export function csrfHeaders(form: HTMLFormElement | null): HeaderMap[] {
  const meta = (name: string) => document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;
  const token = meta('_csrf') || form?.querySelector<HTMLInputElement>('input[name="_csrf"]')?.value;
  const cookie = /(?:^|; )XSRF-TOKEN=([^;]+)/.exec(document.cookie)?.[1];
  // The header's name depends on where the server keeps the token, which the page may not say.
  const name = meta('_csrf_header');
  const fromPage = token ? [name ? { [name]: token } : { 'X-CSRF-TOKEN': token, 'X-XSRF-TOKEN': token }] : [];
  return [...(cookie ? [{ 'X-XSRF-TOKEN': cookie }] : []), ...fromPage];
}
