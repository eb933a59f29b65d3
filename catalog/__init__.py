"""What staff edit: the maker's figures, our rules and the company's details."""
