namespace CodeRules.BoxGirders;

/// <summary>The greatest absolute value seen so far, and where it was first seen. A NaN stays, so that it reaches the log and stops the calculation.</summary>
internal struct Peak<TPlace>
{
    public double Size { get; private set; }

    public TPlace At { get; private set; }

    public void See(double value, in TPlace place)
    {
        if (!(Math.Abs(value) <= Size) && !double.IsNaN(Size))
        {
            (Size, At) = (Math.Abs(value), place);
        }
    }
}
