namespace Credence.Methods.Mip;

/// <summary>A column of a <see cref="LinearModel"/>, from 0 to a finite bound.</summary>
internal sealed class Variable(int index, string name, double most, bool isInteger)
{
    public int Index => index;

    public string Name => name;

    public double Most => most;

    public bool IsInteger => isInteger;

    public bool IsBinary => isInteger && most == 1;

    public static Sum operator *(double coefficient, Variable variable) => new([(variable, coefficient)]);
}
