import { basename, dirname, join, relative } from 'node:path';
import type { Page } from '@playwright/test';
import { filesUnder, PACKAGE_ROOT } from '@/bin/sources';

const APP = join(PACKAGE_ROOT, 'app');

/** As in Next.js, a fixed name wins over a parameter. */
const routes = filesUnder(APP)
  .filter((file) => /^(page|route)\.tsx?$/.test(basename(file)))
  .map((file) => ({ name: `/${relative(APP, dirname(file))}`, isPage: basename(file) === 'page.tsx' }))
  .map((route) => ({ ...route, pattern: new RegExp(`^${route.name.replace(/\[.+?\]/g, '[^/]+')}$`) }))
  .sort((a, b) => a.name.split('[').length - b.name.split('[').length);

/** Every page of the portal, as its folder names it: `/claims/[id]/edit`. */
export const pageRoutes = routes.filter(({ isPage }) => isPage).map(({ name }) => name);

function routeOf(href: string) {
  return routes.find(({ pattern }) => pattern.test(href.replace(/[?#].*/, '')));
}

/** Reads a page as the server sends it, which costs far less than opening it. */
function glanceAt(page: Page, href: string) {
  return page.evaluate(async (address) => {
    const answer = await fetch(address);
    const sent = new DOMParser().parseFromString(await answer.text(), 'text/html');
    return {
      status: answer.status,
      endsAt: new URL(answer.url).pathname,
      links: [...sent.querySelectorAll('a[href^="/"]')].map((link) => link.getAttribute('href')!),
      controls: [...sent.querySelectorAll('main :is(button, [name]:not([type=hidden]))')].map(
        (control) => control.getAttribute('name') ?? control.textContent,
      ),
    };
  }, href);
}

/** Follows links from the home page to one example of each page that the window's user is led to. */
export async function crawl(page: Page) {
  await page.goto('/');
  const examples = new Map([['/', '/']]);
  const found = [];
  for (const [route, href] of examples) {
    const { links, ...glance } = await glanceAt(page, href);
    found.push({ route, href, ...glance, brokenLinks: links.filter((link) => !routeOf(link)) });
    for (const link of links) {
      const target = routeOf(link);
      if (target?.isPage && !examples.has(target.name)) examples.set(target.name, link);
    }
  }
  return found;
}
