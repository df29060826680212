-- Uses the server as a person would, and writes what it saw to result.json. init.lua has set the server up.

local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 20), 'Waited in vain for ' .. what)
end

local function text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), '\n')
end

local function diagnostic(code)
  return vim.tbl_filter(function(found) return found.code == code end, vim.diagnostic.get(0))[1]
end

local function floating_window()
  return vim.tbl_filter(function(window)
    return vim.api.nvim_win_get_config(window).relative ~= ''
  end, vim.api.nvim_list_wins())[1]
end

local function pick(title)
  vim.ui.select = function(items, options, choose)
    choose(vim.tbl_filter(function(item) return options.format_item(item):find(title, 1, true) end, items)[1])
  end
  vim.lsp.buf.code_action()
end

local function story()
  local seen = {}
  vim.cmd('edit circle.apt')
  wait_for('the failing pair', function() return diagnostic('wmg-adjacent-pair') end)
  local line = vim.fn.search('s3 b s4') - 1
  local pair = vim.diagnostic.get(0, { lnum = line })[1]
  seen.underlined = vim.api.nvim_buf_get_lines(0, pair.lnum, pair.end_lnum + 1, false)

  vim.api.nvim_win_set_cursor(0, { pair.lnum + 1, pair.col })
  vim.lsp.buf.hover()
  wait_for('the hover', floating_window)
  seen.hover = text_of(vim.api.nvim_win_get_buf(floating_window()))
  vim.api.nvim_win_close(floating_window(), true)

  vim.api.nvim_buf_set_lines(0, pair.lnum, pair.end_lnum + 1, false, { 's3 a s4', 's4 b s5' })
  wait_for('the pair to hold', function() return not diagnostic('wmg-adjacent-pair') end)
  seen.before = text_of(0)

  pick('Synthesize a weighted marked graph into a new file')
  wait_for('the new file', function() return vim.fn.bufnr('circle-wmg.apt') > 0 end)
  seen.new_file = text_of(vim.fn.bufnr('circle-wmg.apt'))

  -- A script, unlike typing, does not end an undo step by itself.
  vim.cmd('let &undolevels = &undolevels')
  pick('Synthesize a weighted marked graph here')
  wait_for('the net', function() return text_of(0):find('@net', 1, true) ~= nil end)
  seen.after = text_of(0)
  vim.cmd('undo')
  seen.undone = text_of(0)
  return seen
end

local ok, result = pcall(story)
vim.fn.writefile({ vim.json.encode(ok and result or { error = result }) }, 'result.json')
vim.cmd('qall!')
