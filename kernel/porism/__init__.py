"""Launches Porism, which is written in TypeScript, on the Node.js that pip installed beside it."""
