-- Run by run.sh, with Depot.swift in the current buffer.
local TIMEOUT_MS = 120000
local failures = 0

local function check(what, actual, expected)
  local passed = vim.deep_equal(actual, expected)
  failures = failures + (passed and 0 or 1)
  io.stdout:write(passed and "ok " or "FAILED ", what, passed and "" or ": " .. vim.inspect(actual), "\n")
end

local function client() return vim.lsp.get_clients({ bufnr = 0, name = "swiftdex" })[1] end
assert(vim.wait(TIMEOUT_MS, function() return client() ~= nil end), "the server did not start")
local id = client().id

local function ask(method, pattern, more)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern) > 0, pattern)
  local parameters = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local response = assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, parameters, TIMEOUT_MS))[id]
  return assert(response.result, vim.inspect(response.err))
end

-- As Neovim's own location list has them: lines and byte columns, from 1.
local function places(locations)
  return vim.tbl_map(function(item)
    return ("%s:%d:%d"):format(vim.fn.fnamemodify(item.filename, ":t"), item.lnum, item.col)
  end, vim.lsp.util.locations_to_items(locations, "utf-16"))
end

local LOAD = [[van\.\zsload]]
check("definition", places(ask("definition", LOAD)), { "Vehicles.swift:10:10" })
local context = { context = { includeDeclaration = true } }
check("references", places(ask("references", LOAD, context)), { "Depot.swift:2:38", "Vehicles.swift:10:10" })
local hover = vim.lsp.util.convert_input_to_markdown_lines(ask("hover", LOAD).contents)
check("hover", vim.list_slice(hover, 1, 5), { "```swift", "func load(_ weight: Int) -> Bool", "```", "", "Adds to the cargo, if it *fits*." })

vim.api.nvim_buf_set_lines(0, 0, 0, false, { "func spare(van: Van) -> Int { van.cargo }" })
check("definition in unsaved text", places(ask("definition", [[van\.\zscargo]])), { "Vehicles.swift:7:9" })
local labels = vim.tbl_map(function(item) return item.label end, ask("completion", [[van\.\zscargo]]).items)
check("completion", labels, { "cargo", "load(weight: Int)", "self" })

vim.cmd(failures == 0 and "qall!" or "cquit 1")
