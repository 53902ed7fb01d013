//! The lcdc command: check, build and preview character-display layouts.
