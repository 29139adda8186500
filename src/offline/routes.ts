/** The first segment of every address in the app. Whatever stands before it is the folder on the host. */
export const TOP_LEVEL_ROUTES = ['match', 'catalogue', 'admin', 'login', 'health', 'send', 'install', 'more'];
