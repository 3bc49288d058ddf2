/** A program that uses the model module as a library. */
package example;
