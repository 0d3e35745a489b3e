export default {
  // Next.js would otherwise take the repository's root, where it finds another lock file.
  turbopack: { root: import.meta.dirname },
  // Write no AGENTS.md, and do not look online for upgrades.
  agentRules: false,
  experimental: { agentUpgrade: false },
};
