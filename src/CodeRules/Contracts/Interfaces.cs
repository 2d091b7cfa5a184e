using System.ComponentModel;

namespace CodeRules.Contracts;

/// <summary>Implemented by the generator for every record marked <see cref="InputsAttribute"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IInputs
{
    /// <summary>Stores the inputs that are given.</summary>
    void Write(InputRow row, int at);
}

/// <summary>Implemented by the generator for the <c>Symbols</c> of every record marked <see cref="InputsAttribute"/>.</summary>
/// <typeparam name="TSelf">The symbols.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISymbols<TSelf>
    where TSelf : struct, ISymbols<TSelf>
{
    /// <summary>The record's contract.</summary>
    Contract Contract { get; }

    /// <summary>The symbols of the inputs that begin at a place in a row.</summary>
    TSelf Over(InputRow row, int at);
}
