"""The page as `html.*` trees: the frame that stays, and the parts that follow the view."""
