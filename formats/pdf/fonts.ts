// The bundler takes a plain `require.resolve` for an import, and cannot import a font.
const { resolve } = process.getBuiltinModule('node:module').createRequire(import.meta.url);

/** PDF's built-in fonts have no Cyrillic. */
export const FONTS = {
  regular: resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf'),
  bold: resolve('dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf'),
};
