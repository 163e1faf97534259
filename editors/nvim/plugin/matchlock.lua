-- Starts `matchlock lsp` for theories and K definitions. Needs Neovim 0.11 or later.
vim.filetype.add({ extension = { mlt = "mlt", k = "k" } })
vim.lsp.config("matchlock", { cmd = { "matchlock", "lsp" }, filetypes = { "mlt", "k" } })
vim.lsp.enable("matchlock")
