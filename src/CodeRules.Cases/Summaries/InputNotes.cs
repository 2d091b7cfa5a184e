namespace CodeRules.Cases.Summaries;

/// <summary>
/// The messages about the input as a last column, which has them in its first row. A line of their own would break
/// every program that reads the table. With no message there is no column.
/// </summary>
internal sealed class InputNotes(IReadOnlyList<Message> messages)
{
    public const string Heading = "input_messages";

    private readonly string _text = string.Join(" ", messages.Select(message => message.Text));

    public string[] Headings => _text.Length == 0 ? [] : [Heading];

    public void AddTo(RowBuffer row, bool isFirstRow)
    {
        if (_text.Length > 0)
        {
            row.Text(isFirstRow ? _text : "");
        }
    }
}
