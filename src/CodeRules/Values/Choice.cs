using CodeRules.Log;

namespace CodeRules;

/// <summary>One of a set of words, such as a load type, as a formula sees it.</summary>
/// <typeparam name="T">The enum of the words. <c>NonRigid</c> is spelt <c>non-rigid</c>, unless it has a <see cref="WordAttribute"/>.</typeparam>
public readonly struct Choice<T>
    where T : struct, Enum
{
    internal readonly Formula? Node;

    internal Choice(T value, Formula? node)
    {
        Value = value;
        Node = node;
    }

    /// <summary>The member, without a log entry, for a sketch or a result. A rule branches with <see cref="Calc.Which"/>.</summary>
    public T Value { get; }

    /// <summary>The word, as files spell it.</summary>
    public string Word => Words<T>.Of(Value);

    internal Formula Formula => Node ?? new WordFormula(Word);

    /// <summary>A fixed choice.</summary>
    public static implicit operator Choice<T>(T value) => new(value, null);

    /// <summary>Whether the choice is this one.</summary>
    public Condition Is(T word) => new(
        EqualityComparer<T>.Default.Equals(Value, word),
        faulty: false,
        Tracing.Active ? Formula.Apply(Operator.Equal, Formula, new WordFormula(Words<T>.Of(word))) : null);

    /// <inheritdoc/>
    public override string ToString() => Word;
}

/// <summary>The word for a member of a choice, where it is not the member's name in lower case with hyphens.</summary>
/// <param name="word">The word, such as <c>2024</c>.</param>
[AttributeUsage(AttributeTargets.Field)]
public sealed class WordAttribute(string word) : Attribute
{
    /// <summary>The word.</summary>
    public string Word { get; } = word;
}
