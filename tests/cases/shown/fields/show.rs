[
    &ui::Home { temp: 1005, mode: ui::HomeMode::Heat },
    &ui::Home { temp: -5, mode: ui::HomeMode::default() },
]
