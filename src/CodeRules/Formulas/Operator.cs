namespace CodeRules.Log;

/// <summary>The operations of a formula, named as in MathJSON.</summary>
public enum Operator
{
    /// <summary>The sum of two or more operands.</summary>
    Add,

    /// <summary>The first operand less the second.</summary>
    Subtract,

    /// <summary>The negative.</summary>
    Negate,

    /// <summary>The product of two or more operands.</summary>
    Multiply,

    /// <summary>The first operand over the second.</summary>
    Divide,

    /// <summary>The first operand to the power of the second.</summary>
    Power,

    /// <summary>The square root.</summary>
    Sqrt,

    /// <summary>The size without the sign.</summary>
    Abs,

    /// <summary>The least of two or more operands.</summary>
    Min,

    /// <summary>The greatest of two or more operands.</summary>
    Max,

    /// <summary>Rounded down.</summary>
    Floor,

    /// <summary>Rounded up.</summary>
    Ceil,

    /// <summary>The exponential function.</summary>
    Exp,

    /// <summary>The natural logarithm.</summary>
    Ln,

    /// <summary>The logarithm to base 10.</summary>
    Lg,

    /// <summary>The sine.</summary>
    Sin,

    /// <summary>The cosine.</summary>
    Cos,

    /// <summary>The tangent.</summary>
    Tan,

    /// <summary>The inverse sine.</summary>
    Arcsin,

    /// <summary>The inverse cosine.</summary>
    Arccos,

    /// <summary>The inverse tangent.</summary>
    Arctan,

    /// <summary>The hyperbolic sine.</summary>
    Sinh,

    /// <summary>The hyperbolic cosine.</summary>
    Cosh,

    /// <summary>The hyperbolic tangent.</summary>
    Tanh,

    /// <summary>Less than.</summary>
    Less,

    /// <summary>At most.</summary>
    LessEqual,

    /// <summary>Greater than.</summary>
    Greater,

    /// <summary>At least.</summary>
    GreaterEqual,

    /// <summary>Equal numbers, or the same word.</summary>
    Equal,

    /// <summary>All of two or more conditions.</summary>
    And,

    /// <summary>Any of two or more conditions.</summary>
    Or,

    /// <summary>The opposite of a condition.</summary>
    Not,
}
