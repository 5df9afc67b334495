### Boards and their book.

