import type { HeaderMap } from './server.js';

/** The header for a CSRF token in one of Spring Security's usual places: meta tags, the form's field or a cookie. */
export function csrfHeader(form: HTMLFormElement | null): HeaderMap {
  const meta = (name: string) => document.querySelector<HTMLMetaElement>(`meta[name="${name}"]`)?.content;
  const token = meta('_csrf') || form?.querySelector<HTMLInputElement>('input[name="_csrf"]')?.value;
  const cookie = /(?:^|; )XSRF-TOKEN=([^;]+)/.exec(document.cookie)?.[1];
  if (token) {
    // The header's name depends on where the server keeps the token, which the page may not say.
    const name = meta('_csrf_header');
    return name ? { [name]: token } : { 'X-CSRF-TOKEN': token, 'X-XSRF-TOKEN': token };
  }
  return cookie ? { 'X-XSRF-TOKEN': cookie } : {};
}
