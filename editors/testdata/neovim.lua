-- Opens lugu.md, applies a fix and adds a word, printing what Neovim shows.

---@param line string
local function say(line)
  io.stdout:write(line, "\n")
end

---Waits for so many diagnostics, prints their byte columns, and returns the first.
---@param count integer
---@return table?
local function diagnostics(count)
  vim.wait(60000, function()
    return #vim.diagnostic.get(0) == count
  end, 10)
  local found, shown = vim.diagnostic.get(0), {}
  for i, d in ipairs(found) do
    shown[i] = string.format("%d:%d-%d %s", d.lnum, d.col, d.end_col, d.code)
  end
  say("diagnostics: " .. (#shown > 0 and table.concat(shown, ", ") or "none"))
  return found[1]
end

---Asks for the actions at a diagnostic, and chooses the first whose title matches.
---@param diagnostic table
---@param pattern string
local function act(diagnostic, pattern)
  vim.ui.select = function(items, options, choose)
    for _, item in ipairs(items) do
      local title = options.format_item(item)
      if title:find(pattern) then
        say("chose: " .. title)
        return choose(item)
      end
    end
  end
  vim.api.nvim_win_set_cursor(0, { diagnostic.lnum + 1, diagnostic.col + 2 })
  vim.lsp.buf.code_action()
end

local ok, failure = pcall(function()
  require("veatu").setup()
  vim.cmd("edit lugu.md")
  act(assert(diagnostics(2)), '"tere"')
  act(assert(diagnostics(1)), "project")
  diagnostics(0)
  vim.cmd("write")
end)
if not ok then
  say(tostring(failure))
end
vim.cmd("qall!")
