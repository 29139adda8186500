// Inlined into the built index.html. A host answers every deep link with that one page, so the page
// has to find the folder that it was put in before it can load anything.
{
  const path = location.pathname;
  const beforeRoute = new RegExp(`^(.*/)(?:${document.currentScript.dataset.routes})(?:/|$)`).exec(path);
  const folders = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)).reverse();

  const loadFrom = async ([root, ...otherRoots]) => {
    if (!root) return document.getElementById('load-failed').removeAttribute('hidden');
    document.querySelector('base').href = location.origin + root;
    const files = document.importNode(document.getElementById('app-files').content, true);
    const links = [...files.querySelectorAll('link')];
    const script = files.querySelector('script');
    const styled = links
      .filter((link) => link.rel === 'stylesheet')
      .map((link) => new Promise((settle) => (link.onload = link.onerror = settle)));
    document.head.append(...links);
    await Promise.all(styled);
    // The first guess is wrong for a mistyped route, or a folder that is named like a route.
    script.onerror = () => {
      for (const element of [...links, script]) element.remove();
      loadFrom(otherRoots);
    };
    document.head.append(script);
  };

  loadFrom([...new Set([beforeRoute?.[1] ?? folders[0], ...folders])]);
}
