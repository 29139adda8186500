let clock = 0;

/** A folder as Chromium gives it. `beforeStep` runs before each change, and may throw. */
export function memoryFolder({ canMove = true, beforeStep = () => {} } = {}) {
  const files = new Map<string, File>();
  const put = (name, parts) => files.set(name, new File(parts, name, { lastModified: ++clock }));
  const handleOf = (name) => ({
    getFile: async () => files.get(name),
    async createWritable() {
      beforeStep();
      const parts = [];
      return new WritableStream({
        write: (part) => void parts.push(part),
        close: () => void (beforeStep(), put(name, parts)),
      });
    },
    async move(to) {
      if (!canMove) throw new DOMException('', 'NotSupportedError');
      beforeStep();
      files.set(to, files.get(name));
      files.delete(name);
    },
  });
  return {
    name: 'Shared',
    files,
    queryPermission: async () => 'granted',
    async getFileHandle(name, { create = false } = {}) {
      if (!files.has(name) && !create) throw new DOMException('', 'NotFoundError');
      if (!files.has(name)) put(name, []);
      return handleOf(name);
    },
    removeEntry: async (name) => void files.delete(name),
  };
}
