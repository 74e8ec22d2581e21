export default { experimental: { useCache: true, cpus: 1 } };
