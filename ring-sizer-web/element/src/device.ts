/** The names that Facebook, Instagram and TikTok add for their own browsers, and Android's for any app's. */
export const isInApp = () => /FBAN|FBAV|FB_IAB|Instagram|musical_ly|BytedanceWebview|; wv\)/.test(navigator.userAgent);

/** A desktop's camera faces the shopper, and cannot be held over a table. */
export const isDesktop = () => !/Mobi|Android/.test(navigator.userAgent) && !matchMedia('(pointer: coarse)').matches;
