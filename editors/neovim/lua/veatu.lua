-- Starts `veatu lsp` for prose and grammars, in Neovim 0.7 and later, with no plugin.
-- Copy this file to ~/.config/nvim/lua/ and call require("veatu").setup().

---@class veatu.Options
---@field cmd? string[] the command that starts the server
---@field filetypes? string[] the file types to check
---@field settings? table<string, any> overrides for .veatu.toml

local M = {}

---@type veatu.Options
local defaults = {
  cmd = { "veatu", "lsp" },
  filetypes = { "text", "markdown", "html", "tex", "plaintex", "gitcommit", "lexc", "twolc", "xfst" },
}

-- One server does for all projects, since it finds each file's settings itself.
---@type integer?
local client_id

---@param buffer integer
---@param config table<string, any>
local function attach(buffer, config)
  if vim.lsp.start then
    vim.lsp.start(config, {
      bufnr = buffer,
      reuse_client = function(client)
        return client.name == config.name
      end,
    })
    return
  end
  if not (client_id and vim.lsp.get_client_by_id(client_id)) then
    client_id = vim.lsp.start_client(config)
  end
  if client_id then
    vim.lsp.buf_attach_client(buffer, client_id)
  end
end

---@param options? veatu.Options
function M.setup(options)
  options = vim.tbl_extend("force", defaults, options or {})
  local group = vim.api.nvim_create_augroup("veatu", {})
  for pattern, filetype in pairs({ ["*.lexc"] = "lexc", ["*.twolc"] = "twolc", ["*.xfst"] = "xfst" }) do
    vim.api.nvim_create_autocmd({ "BufNewFile", "BufRead" }, {
      group = group,
      pattern = pattern,
      command = "setfiletype " .. filetype,
    })
  end
  vim.api.nvim_create_autocmd("FileType", {
    group = group,
    pattern = options.filetypes,
    callback = function(event)
      -- Hover windows and help pages are Markdown and text too.
      if vim.bo[event.buf].buftype == "" then
        attach(event.buf, { name = "veatu", cmd = options.cmd, init_options = options.settings })
      end
    end,
  })
end

return M
