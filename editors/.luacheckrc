std = "luajit"
globals = { "vim" }
include_files = { "neovim/**/*.lua", "testdata/*.lua" }
