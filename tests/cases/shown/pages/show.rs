[&ui::Splash {}, &ui::Notice { page: 0 }, &ui::Notice { page: 1 }]
